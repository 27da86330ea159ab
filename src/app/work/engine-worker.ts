import { ENGINE_JOBS } from './engine-jobs.ts';
import { serve } from './protocol.ts';

serve(ENGINE_JOBS);
