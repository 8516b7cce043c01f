import { expose } from 'comlink';
import { pictureFactor } from '../src/layout/factor-picture.ts';

const api = { pictureFactor };

export type MatrixApi = typeof api;

expose(api);
