export { renderCards } from './cards.ts'
export { CARD_OPTIONS, type CardOptions } from './options.ts'
