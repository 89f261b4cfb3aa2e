// What the hosts that are built on markdown-it use. Users get only api.ts.
export { useInMarkdownIt, type Env } from './plugin.ts'
export { VUE_TEMPLATE } from './vue.ts'
