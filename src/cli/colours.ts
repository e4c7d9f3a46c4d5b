import picocolors from 'picocolors';
import type { Colours } from '../report/layout.js';

export const COLOURS: Colours = picocolors.createColors(true);
