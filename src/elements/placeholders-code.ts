import { seamFor } from './late-code.js';

/** The code that fills in a `<template>`, which few pages have. */
export const placeholders = seamFor(() => import('./placeholders.js'));
