import { FILE_JOBS } from './file-jobs.ts';
import { serve } from './protocol.ts';

serve(FILE_JOBS);
