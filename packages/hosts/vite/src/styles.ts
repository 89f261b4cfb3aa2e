import { importStylesheet, type Config } from '@quietzone/compile'

const OUR_CLASS = / class="qz[ "-]/

/** The import that a module needs if it exports `html`. */
export function stylesFor(html: string, { styles }: Config): string {
  return styles === 'auto' && OUR_CLASS.test(html) ? importStylesheet() : ''
}
