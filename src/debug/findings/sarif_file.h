/* The SARIF document round the results. Processes that share its path take turns to add to it.
   The caller holds LOCK_SARIF. A failure gets one message on stderr. */
#ifndef DEBUG_FINDINGS_SARIF_FILE_H
#define DEBUG_FINDINGS_SARIF_FILE_H

/* Replaces the file with a document that has no results. */
void sarif_file_reset(void);

/* Adds a result, which is a JSON object. With NULL, only makes sure that there is a document. */
void sarif_file_add(const char *result);

#endif
