import { inlineLogo, ProjectFiles, type Origin, type Project } from '@quietzone/project'

export function readLogo(given: string, location: Project & Origin, files?: Set<string>): string {
  return inlineLogo(given, new ProjectFiles(location, files))
}
