export { renderCards } from './html/render.ts'
export { CARD_OPTIONS, type CardOptions } from './options.ts'
export { pageValue, setCards, type PrintContext, type SetCards } from './pages/set-cards.ts'
