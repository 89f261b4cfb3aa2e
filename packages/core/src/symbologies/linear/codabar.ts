import { describeCharacter } from '../../wording.ts'
import type { TextSymbology } from '../symbology.ts'
import { twoWidth } from './two-width.ts'

export const codabar: TextSymbology = twoWidth(
  { name: 'codabar', title: 'Codabar', aliases: ['rationalizedcodabar', 'nw7'] },
  {
    holds: 'digits and - $ : / . + between a start and a stop letter from A to D',
    character: (value) =>
      /^[a-d][^a-z]*[a-d]$/i.test(value) && !/^[A-D].*[A-D]$/.test(value)
        ? 'Write the start and stop letters in upper case.'
        : undefined,
    length: () => ['it has no data besides start, stop and check characters', 'Add the data.'],
    value: (value, { position }) => [
      `${describeCharacter(value, position)} is a letter, and letters only start and stop the symbol`,
      'Put one of A to D at both ends or at neither, or use code128.',
    ],
  },
)
