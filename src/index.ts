export * from './radiation/closed-forms.ts';
