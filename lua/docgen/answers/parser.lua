--- Finds a parser library. A bundled query is written for the one that Neovim ships.
---@param wanted { name: string, bundled: boolean }
---@return { path?: string }
return function(wanted)
  local found = vim.api.nvim_get_runtime_file("parser/" .. wanted.name .. ".*", true)
  local shipped = vim.tbl_filter(function(path)
    return path:match("lib[^/\\]*[/\\].*nvim[/\\]parser[/\\]")
  end, wanted.bundled and found or {})
  return { path = shipped[1] or found[1] }
end
