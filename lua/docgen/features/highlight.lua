--- Highlights tags, types and names in the windows' doc comments, if `highlight` is set.
local M = {}

---@param options docgen.Options
function M.setup(options)
  if options.highlight or package.loaded["docgen.typing.highlight"] then
    require("docgen.typing.highlight").enable(options.highlight == true)
  end
end

return M
