export { zlibSync } from 'fflate'
