import { finishPages } from './finish-pages.js'
import settings from './settings.ts'

export const onRequest = finishPages(settings)
