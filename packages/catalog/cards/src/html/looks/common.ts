// The rules that every design has: headings, fields and photos.
import { THUMBNAIL } from '@quietzone/catalog/typeset'
import { BADGE } from '../../measures.ts'
import { css } from './css.ts'

export const COMMON: string = css`
  & {
    --q-rule: 1px solid #8886;
    --q-strong: 1px solid var(--q-accent, currentColor);
    --q-soft: color-mix(in srgb, currentColor 72%, #0000);
    --q-frame: 0;
    --q-padding: 0;
  }
  & .qz-group.qz-group {
    margin: 1.6em 0 0.7em;
    padding-block: 0;
    border: 0;
    color: var(--q-accent, inherit);
    line-height: 1.25;
  }
  /* Starlight wraps a heading, and makes it as wide as its text. */
  & h2.qz-group.qz-group,
  & div:has(> h2.qz-group) {
    padding-bottom: 0.25em;
    border-bottom: var(--q-strong);
  }
  & div > h2.qz-group.qz-group {
    border: 0;
  }
  & h3.qz-group.qz-group {
    margin-top: 1em;
  }
  .qz-new-page,
  .qz-section:has(.qz-new-page) {
    break-before: page;
  }
  .qz-section .qz-new-page {
    break-before: auto;
  }
  .qz-inner {
    margin-inline-start: 1.2em;
  }
  & .qz-contents a {
    color: inherit;
    text-decoration-color: #8888;
  }
  & :is(h1, h2, h3, h4, h5, h6).qz-title {
    padding-block: 0;
    border: 0;
    color: inherit;
    font-size: 1.1rem;
  }
  :where(& .qz-card .qz-title) {
    font-size: 1.1em;
  }
  :where(& :is(.qz-subtitle, .qz-was)) {
    color: var(--q-soft);
  }
  & .qz-subtitle {
    opacity: 1;
  }
  :where(& .qz-description) {
    font-size: 0.875em;
    opacity: 0.85;
  }
  :where(& .qz-was) {
    text-decoration: line-through;
  }
  :where(& p.qz-badge) {
    width: fit-content;
    padding: ${BADGE.end}mm ${BADGE.side}mm;
    color: var(--q-on-fill, #fff);
    background: var(--q-fill, #000);
    font-size: 0.75em;
    font-weight: 700;
    print-color-adjust: exact;
  }
  & :is(p[class], li):empty {
    display: none;
  }
  & .qz-rich.qz-rich :is(p, ul, ol, li) {
    margin: 0 0 0.25em;
    line-height: inherit;
    text-align: start;
  }
  & .qz-rich :is(ul, ol) {
    /* Beside a photo that floats, the bullets would stand on it. */
    display: flow-root;
    padding-inline-start: 1.3em;
  }
  :where(.qz-picture) {
    max-width: 100%;
    height: auto;
  }
  .qz-photo,
  .qz-thumbnail {
    position: relative;
  }
  .qz-photo {
    aspect-ratio: 4/3;
    background: #88888818;
    print-color-adjust: exact;
  }
  .qz-thumbnail {
    flex: none;
    width: ${THUMBNAIL}mm;
    height: ${THUMBNAIL}mm;
  }
  /* The element is no wider than its photo, so that a browser fetches no more than it shows. */
  & :is(.qz-photo, .qz-thumbnail) .qz-picture {
    position: absolute;
    inset: 0;
    width: auto;
    max-width: 100%;
    height: 100%;
    max-height: none;
    margin: auto;
    object-fit: contain;
  }
  .qz-cropped :is(.qz-photo, .qz-thumbnail) .qz-picture {
    width: 100%;
    object-fit: cover;
  }
  & .qz-photo .qz-badge {
    position: absolute;
    top: ${BADGE.inset}mm;
    inset-inline-start: ${BADGE.inset}mm;
    margin: 0 ${BADGE.inset}mm 0 0;
    line-height: 1.3;
  }
  & .qz-variant.qz-variant > * {
    margin: 0;
    font-size: 0.875em;
  }
`
