// China, Taiwan, Hong Kong, Japan and Korea write the same characters in different forms, and
// each has fonts of its own.
import type { FontFacts } from './sfnt.ts'

/** The common ones. A Chinese text has thousands, and Unicode's tables say the same of them all. */
export const IDEOGRAPHS: RegExp = /^[\u4e00-\u9fff]+$/

export type HanRegion = 'simplified' | 'traditional' | 'hongKong' | 'japanese' | 'korean'

/** How the names of families say whom they are made for. */
const FAMILIES: Record<HanRegion, RegExp> = {
  simplified: /\b(SC|CN|GB)\b|YaHei|SimSun|SimHei|DengXian|WenQuanYi/,
  traditional: /\b(TC|TW)\b|JhengHei|MingLiU$/,
  hongKong: /\bHK\b|HKSCS/,
  japanese: /\b(JP|ProN?)\b|Yu Gothic|Meiryo|Hiragino Sans$|IPA|MS P?Gothic/,
  korean: /\bKR?\b|Malgun|Nanum|Apple SD/,
}

export function hanRegionOf(locale: string | undefined): HanRegion | undefined {
  if (!locale || !/^(zh|yue|ja|ko)\b/i.test(locale)) return undefined
  const { language, script, region } = new Intl.Locale(locale).maximize()
  if (language === 'ja') return 'japanese'
  if (language === 'ko') return 'korean'
  if (script !== 'Hant') return 'simplified'
  return region === 'HK' || region === 'MO' ? 'hongKong' : 'traditional'
}

/** Whether the font is made for the region. */
export function suits({ family }: FontFacts, region: HanRegion | undefined): boolean {
  return region !== undefined && FAMILIES[region].test(family)
}
