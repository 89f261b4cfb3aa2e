import { defaultSchema, type Schema } from 'hast-util-sanitize'

export const schema: Schema = defaultSchema
