// The rules for a price list, and for the tables of variants.
import { BLANK, THUMBNAIL } from '@quietzone/catalog/typeset'
import { BLANK_EDGE } from '../../measures.ts'
import { css } from './css.ts'

export const TABLES: string = css`
  & .qz-table.qz-table {
    display: var(--q-rows-box, table);
    border-collapse: collapse;
    font-variant-numeric: tabular-nums;
  }
  & .qz-table > * {
    margin: 0;
    display: var(--q-rows-box, revert);
  }
  & .qz-table.qz-table tr {
    display: var(--q-row, table-row);
    flex-wrap: wrap;
    align-items: center;
    margin: 0;
    border: 0;
    border-bottom: var(--q-rule);
    background: none;
  }
  & .qz-table.qz-table thead tr {
    border-bottom: var(--q-strong);
  }
  & .qz-table.qz-table .qz-section {
    border: 0;
  }
  & .qz-table.qz-table :is(th, td) {
    margin: 0;
    padding: 0.3em 0.4em;
    border: 0;
    background: none;
    line-height: 1.3;
    vertical-align: middle;
  }
  & .qz-table.qz-table tr > :first-child {
    padding-inline-start: 0;
  }
  & .qz-table.qz-table tr > :last-child {
    padding-inline-end: 0;
  }
  & .qz-table thead {
    background: none;
  }
  & .qz-table thead th {
    color: var(--q-soft);
    font-size: 0.85em;
  }
  & .qz-table .qz-group.qz-group {
    margin: 0.8em 0 0;
  }
  & .qz-table.qz-table .qz-section td {
    padding-inline: 0;
  }
  .qz-table :is(.qz-price, .qz-was) {
    white-space: nowrap;
  }
  .qz-table [data-long] {
    overflow-wrap: anywhere;
  }
  :where(.qz-table td.qz-badge) {
    color: var(--q-accent);
    font-weight: 700;
  }
  .qz-table .qz-picture {
    width: auto;
  }
  & .qz-table .qz-thumbnail {
    box-sizing: content-box;
    min-width: ${THUMBNAIL}mm;
  }
  & .qz-table td.qz-thumbnail .qz-picture {
    max-width: ${THUMBNAIL}mm;
    height: ${THUMBNAIL}mm;
  }
  & thead .qz-thumbnail {
    height: auto;
  }
  .qz-blank {
    width: ${BLANK.width}mm;
  }
  .qz-item .qz-blank::after {
    content: '';
    display: block;
    min-width: 10mm;
    height: ${BLANK.height}mm;
    border: 1px solid ${BLANK_EDGE};
  }
  /* These count where a row is a flex box: barcodes then have a line of their own. */
  .qz-table tr > :not(.qz-thumbnail) {
    flex: 1 1 0;
    min-width: min-content;
  }
  .qz-table tr > :not([align], .qz-thumbnail, .qz-blank) {
    flex-grow: 1.5;
  }
  & .qz-table tr > .qz-symbols {
    flex: 0 0 100%;
    order: 1;
    box-sizing: border-box;
    min-width: 0;
  }
  @media screen {
    & .qz-cards thead .qz-symbols {
      display: none;
    }
  }
  @media screen and (max-width: 40em) {
    & .qz-table.qz-table {
      font-size: 0.875em;
    }
  }
`
