# One page for each family. Every other name in its NAME section is installed as a link to it.

dist_man3_MANS = man/_aligned_malloc.3 man/_aligned_malloc_dbg.3 man/_CrtCheckMemory.3 \
  man/_CrtDbgReport.3 man/_CrtDumpMemoryLeaks.3 man/_CrtSetDbgFlag.3 man/_CrtSetReportMode.3 \
  man/_heapwalk.3 man/_malloc_dbg.3 man/_malloca.3 man/_msize.3 \
  man/_set_invalid_parameter_handler.3 man/_set_new_handler.3 man/_strdup.3 man/fopen_s.3 \
  man/sprintf_s.3 man/strcpy_s.3 man/strtok_s.3
dist_man7_MANS = man/msvccompat.7

# Prints each link and its page, both renamed as --program-prefix and its kin ask.
list_man_links = cd $(srcdir) && $(AWK) 'FNR == 1 { page = FILENAME; gsub(/.*\/|\.3$$/, "", page) } \
  $$1 == ".Nm" && NF > 1 && $$2 != page { print $$2; print page }' $(dist_man3_MANS) | \
  sed '$(transform)' | sed 's/$$/.3/' | paste - -

install-man-links:
	$(list_man_links) | while read -r link page; do \
	  (cd '$(DESTDIR)$(man3dir)' && rm -f $$link && $(LN_S) $$page $$link) || exit; done

uninstall-man-links:
	$(list_man_links) | while read -r link page; do rm -f '$(DESTDIR)$(man3dir)'/$$link; done
.PHONY: install-man-links uninstall-man-links
