// The rules for a grid of cards.
import { CARD_GAP, PARAGRAPH_GAP } from '../../measures.ts'
import { css } from './css.ts'

const { across, down } = CARD_GAP

export const CARDS: string = css`
  & .qz-cards {
    --q-share: calc((100% + ${across}mm) / var(--q-columns) - ${across + 0.01}mm);
    gap: ${down}mm ${across}mm;
  }
  & .qz-run {
    margin-block: ${down}mm;
  }
  .qz-cards .qz-card > .qz-photo {
    margin-bottom: ${PARAGRAPH_GAP}mm;
  }
  .qz-cards .qz-card:not(:has(> .qz-photo))::before {
    content: '';
    margin-bottom: 1mm;
    border-top: var(--q-strong);
  }
  .qz-foot {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: space-between;
    gap: 1mm 2mm;
    border-top: var(--q-rule);
  }
  & .qz-cards .qz-card > .qz-foot.qz-foot {
    margin-top: auto;
    padding-top: 1.6mm;
  }
  & .qz-cards .qz-card > .qz-foot + .qz-foot.qz-foot {
    margin-top: 1mm;
  }
  .qz-cards .qz-card > :not(.qz-foot):has(+ .qz-foot) {
    margin-bottom: 1mm;
  }
  & .qz-foot.qz-foot > * {
    max-width: 100%;
    margin: 0;
    line-height: inherit;
  }
  & .qz-foot.qz-foot > .qz-was {
    margin-inline-end: auto;
  }
  .qz-foot .qz-variant {
    flex: 1 1 100%;
  }
  .qz-foot .qz-thumbnail + .qz-variant {
    flex-basis: calc(100% - 15mm);
  }
  :where(.qz-foot .qz-price) {
    font-size: 1.2em;
  }
  /* A card has no room for a barcode beside other columns. */
  @media screen {
    & .qz-cards .qz-table:has(.qz-symbols) {
      --q-row: flex;
      --q-rows-box: block;
    }
  }
`
