/** What `quietzone encode` writes. Its usage names them without loading the command. */
export const FORMATS = ['svg', 'png', 'pdf', 'html', 'json'] as const

export type EncodeFormat = (typeof FORMATS)[number]
