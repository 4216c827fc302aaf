format: 1
chip: Case
registers: !!javax.script.ScriptEngineManager [x]
#          ^ error[bad-yaml]: the tag `tag:yaml.org,2002:javax.script.ScriptEngineManager` means nothing here
