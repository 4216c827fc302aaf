format: 1
chip: Case
registers:
	A: {address: 0}
#< error[tab-indentation]: this line is indented with a tab, which YAML forbids
