import { sayChoice } from './choice.ts';

sayChoice('always');
