packages:
  - packages/*
engineStrict: true
ignoredBuiltDependencies: [esbuild]
# The tools belong to packages/dev, so that installing the root package does not fetch them.
publicHoistPattern:
  - "@biomejs/biome"
  - "@types/node"
  - dependency-cruiser
  - dts-bundle-generator
  - esbuild
  - fast-check
  - typescript
  - vitest
