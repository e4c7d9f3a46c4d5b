// Imported on demand, and by way of a module of ours so that the bundle's parts share all of the core.
export { default as solver } from 'javascript-lp-solver';
