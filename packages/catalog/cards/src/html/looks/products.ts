// The rules for the products of a line sheet.
import { PARAGRAPH_GAP, PRODUCT } from '../../measures.ts'
import { css } from './css.ts'

export const PRODUCTS: string = css`
  & .qz-product.qz-product {
    display: flex;
    flex-direction: row;
    align-items: start;
    gap: ${PRODUCT.gutter}mm;
    margin-block: ${PRODUCT.gap}mm;
    overflow-wrap: break-word;
    break-inside: avoid;
  }
  & .qz-product.qz-product > .qz-photo {
    flex: none;
    width: ${PRODUCT.photo}mm;
    margin: 0;
    aspect-ratio: 1;
  }
  & .qz-product.qz-product > :last-child:last-child {
    flex: 1;
    min-width: 0;
    margin: 0;
    padding: 0;
  }
  & .qz-product.qz-product > :last-child > * {
    margin: 0 0 ${PARAGRAPH_GAP}mm;
    line-height: 1.3;
  }
  & .qz-product .qz-title:not(td *) {
    font-size: 1.25rem;
  }
  .qz-product .qz-table:not(:has(thead)) {
    border-top: var(--q-strong);
  }
  /* The same widths line up the columns of all products. Text takes what is left. */
  .qz-product th:not([align], .qz-symbols) {
    min-width: 6em;
  }
  .qz-product :is(th, td)[align] {
    width: 6em;
  }
  .qz-product tbody:not(thead + *, :has(.qz-was:not(:empty))) .qz-was {
    display: none;
  }
  @media screen {
    & .qz-product .qz-table .qz-symbols {
      box-sizing: content-box;
      width: var(--q-symbol);
    }
  }
`
