// The `quietzone/all-types` entry. Importing it gives the functions every type of bwip-js.
import { addBwipTypes } from '@quietzone/core/bwip'
import bwip from 'bwip-js'

addBwipTypes(() => bwip)
