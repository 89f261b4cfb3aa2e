/** Tabular digits, and the forms that tell 0 from O and I from l. sheets.css has them too. */
export const CODE_FEATURES: readonly string[] = ['tnum', 'ss02']

/**
 * All that our font keeps of Inter's OpenType features. It has no ligatures or contextual forms,
 * which would draw "3x9" as "3×9", and "->" as an arrow.
 */
export const OUR_FEATURES: readonly string[] = ['ccmp', 'kern', 'mark', 'mkmk', ...CODE_FEATURES]
