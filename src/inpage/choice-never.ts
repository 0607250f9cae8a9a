import { sayChoice } from './choice.ts';

sayChoice('never');
