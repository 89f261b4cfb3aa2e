// Imported for its effect, by a file with a tag whose options are not settled at build time.
import { drawProps } from '../draw-props.ts'
import { drawOthersWith } from './draw-props.ts'

drawOthersWith(drawProps)
