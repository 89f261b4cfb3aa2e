export { accentAsFill, accentOnScreen, renderCards } from './html/render.ts'
export { BOOK_OPTIONS, CARD_OPTIONS, type BookOptions, type CardOptions } from './options.ts'
export { pageValue, setCards, type PrintContext, type SetCards } from './pages/set-cards.ts'
