// The address that SvelteKit gives a file.
import type { PageFacts } from '@quietzone/compile'

const PAGE = /(?:^|\/)src\/routes\/((?:.+\/)?)\+page(?:@[^/]*)?\.[\w.]+$/
const GROUP = /^\(.*\)$/

export function pageOf(file: string | undefined): PageFacts {
  const folders = PAGE.exec(file?.replaceAll('\\', '/') ?? '')?.[1]
  if (folders === undefined || folders.includes('[')) {
    return { noPath: 'Only a +page file in src/routes, without [parameters], has one address.' }
  }
  return {
    path: folders
      .split('/')
      .filter((name) => name && !GROUP.test(name))
      .join('/'),
    noSite: "Set the option site, with paths.base if there is one: 'https://example.com/base'.",
  }
}
