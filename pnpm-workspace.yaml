packages:
  - examples/*
  - fonts
  - test
  - bench

# pnpm would install these optional peers here, and building the package needs none of them.
overrides:
  quietzone>@11ty/eleventy: '-'
  quietzone>@docusaurus/core: '-'
  quietzone>@next/mdx: '-'
  quietzone>svelte: '-'

allowBuilds:
  esbuild: true
  node: true
  sharp: false

permissions:
  tsdown:
    skills: false
