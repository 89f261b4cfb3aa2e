import { Pictures } from '@quietzone/drawing'
import type { ProjectFiles } from '@quietzone/project'

export class LabelPictures extends Pictures {
  needsBrowser: undefined

  constructor(files: ProjectFiles) {
    super(files, 'print')
  }
}
