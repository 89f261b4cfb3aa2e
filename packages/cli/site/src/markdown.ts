import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import type { Root } from 'mdast'
import { unified, type Processor } from 'unified'

/** Markdown as our own commands read it. Call it for a copy that takes more plugins. */
export const markdownParser: Processor<Root> = unified()
  .use(remarkParse)
  .use(remarkFrontmatter)
  .use(remarkGfm) as Processor<Root>
