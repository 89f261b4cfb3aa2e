packages:
  - examples/*
  - fonts
  - test
  - bench

allowBuilds:
  esbuild: true
  node: true
  sharp: false

permissions:
  tsdown:
    skills: false
