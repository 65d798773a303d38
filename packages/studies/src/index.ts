export { findInput, type Input } from './inputs/find-input.js';
export { problemWith } from './inputs/set-inputs.js';
export { StudyError } from './inputs/study-error.js';
