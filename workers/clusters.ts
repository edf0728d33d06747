import { expose } from 'comlink';
import { clusterMap } from '../src/lab/clusters';

const api = { clusterMap };
export type ClustersWorker = typeof api;

expose(api);
