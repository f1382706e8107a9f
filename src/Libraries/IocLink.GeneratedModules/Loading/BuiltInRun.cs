using IocLink.Core.Caching;
using IocLink.Core.Diagnostics;
using IocLink.GeneratedModules.Loading.Files;
using IocLink.GeneratedModules.Loading.Routes;
using IocLink.GeneratedModules.Planning;

namespace IocLink.GeneratedModules.Loading;

public static class BuiltInRun
{
    /// <summary>Writes the source of a <c>files</c> or <c>routes</c> module, unless there are errors.</summary>
    public static ModuleResult Run(ModuleOrder order)
    {
        var findings = new List<Finding>();
        var isRoutes = order.Kind == BuiltInKinds.Routes;
        var inputs = isRoutes ? order.Files.SelectMany(file => ComponentRoute.CompanionsOf(file, order.Host)).Distinct().Select(file => ModuleInput.Now(file)).ToList() : [];
        var source = isRoutes ? RoutesModule.Write(order, findings) : new FilesModule(order, findings).Write();
        var result = new ModuleResult { Findings = findings, Inputs = inputs };
        if (!result.HasErrors)
        {
            GeneratedFile.Write(order.SourcePath, source);
        }

        return result;
    }
}
