
# attachments:              # PDF, JPEG or PNG, relative to this file
#   - {title: Inspection report, file: inspection.pdf, pages: 1-9}
