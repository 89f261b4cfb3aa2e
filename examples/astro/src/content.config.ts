import { glob } from 'astro/loaders'
import { z } from 'astro/zod'
import { defineCollection } from 'astro:content'

const products = defineCollection({
  loader: glob({ pattern: '*.md', base: 'src/content/products' }),
  schema: ({ image }) =>
    z.object({
      name: z.string(),
      kind: z.string(),
      price: z.number(),
      gtin: z.string(),
      photo: image(),
    }),
})

export const collections = { products }
