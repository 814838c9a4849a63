/** The two ways to show a value: as a string, or as anything Lit renders. */
export type Mode = 'text' | 'content';
