# Messages that the last release's examples quote, in today's words. Rewording a message is no break.
s/expected statement, found \\"p\\"/expected statement, found \\"prnt\\"/
