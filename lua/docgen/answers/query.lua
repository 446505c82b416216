--- Reads the query of a language that the user added.
---@param wanted { name: string }
---@return { path?: string, text?: string }
return function(wanted)
  local path = vim.api.nvim_get_runtime_file("queries/" .. wanted.name .. "/docs.scm", false)[1]
  return { path = path, text = path and require("docgen.paths").read(path) }
end
