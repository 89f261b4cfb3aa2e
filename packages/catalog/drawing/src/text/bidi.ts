import createBidi, { type Bidi } from 'bidi-js'

export const bidi: Bidi = createBidi()
