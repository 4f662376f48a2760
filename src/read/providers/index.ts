/** Every provider whose own files are recognised. */
export { cdf } from './cdf.ts';
export { datafactory } from './datafactory.ts';
export { epts } from './epts.ts';
export { impect } from './impect.ts';
export { krause } from './krause.ts';
export { opta } from './opta.ts';
export { pff } from './pff.ts';
export { secondspectrum } from './secondspectrum.ts';
export { signality } from './signality.ts';
export { skillcorner } from './skillcorner.ts';
export { sportec } from './sportec.ts';
export { statsbomb } from './statsbomb.ts';
export { statsperform } from './statsperform.ts';
export { tracab } from './tracab.ts';
export { wyscout } from './wyscout.ts';
