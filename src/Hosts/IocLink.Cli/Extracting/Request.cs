using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;
using IocLink.Linking;

namespace IocLink.Cli.Extracting;

/// <param name="Plugin">The full path of the project that has the code.</param>
/// <param name="Module">The module to declare.</param>
/// <param name="Motherboard">The full path of the project that is to declare it.</param>
/// <param name="Types">The types as the user named them. None stands for those that other projects use.</param>
internal sealed record Request(string Plugin, ModuleName Module, string Motherboard, IReadOnlyList<string> Types)
{
    /// <summary>What is wrong with it in any solution.</summary>
    public IEnumerable<Finding> Check()
    {
        if (!Module.IsValid)
        {
            yield return Rules.CannotExtract.At(new Place(Plugin, 1, 1), $"'{Module}' cannot be a module's name. {ModuleName.Rule}");
        }

        foreach (var file in new[] { Plugin, Motherboard }.Where(file => !file.EndsWith(".csproj", StringComparison.OrdinalIgnoreCase)))
        {
            yield return Rules.CannotExtract.At(new Place(file, 1, 1), "Plugins and motherboards are C# projects. Name a .csproj file.");
        }

        if (PathComparer.Instance.Equals(Plugin, Motherboard))
        {
            yield return Rules.CannotExtract.At(
                new Place(Plugin, 1, 1),
                $"{Path.GetFileNameWithoutExtension(Plugin)} cannot both declare and implement {Module}. "
                    + "Move the classes' files to another project that references this one, or to a new one, and extract them from there. "
                    + "Or give --into another library."
            );
        }
    }

    /// <summary>What is wrong with it in this solution.</summary>
    public IEnumerable<Finding> Check(Solution solution)
    {
        if (solution.Find(Plugin) is not { } plugin || solution.Find(Motherboard) is not { } board)
        {
            var file = solution.Find(Plugin) is null ? Plugin : Motherboard;
            yield return Rules.CannotExtract.At(new Place(file, 1, 1), "This project compiled no code. Name a C# library.");
            yield break;
        }

        if (board.IsApp)
        {
            var message = $"{board} is an app or a test project, and those cannot declare modules. Give --into a library.";
            yield return Rules.CannotExtract.At(board.Place, message);
        }

        if (solution.DeclarerOf(Module) is { } declarer && (declarer != board || !plugin.Implements.Contains(Module)))
        {
            var message = $"{declarer} already declares {Module}, and not as a module of {plugin} in {board}. Give --module another name.";
            yield return Rules.CannotExtract.At(declarer.Place, message);
        }
        else if (
            !plugin.Implements.Contains(Module) && solution.Projects.FirstOrDefault(project => LinksElsewhere(project, plugin)) is { } user
        )
        {
            var message = $"The map of {user} already links {Module} to another plugin. Remove that link, or give --module another name.";
            yield return Rules.CannotExtract.At(user.Place, message);
        }
    }

    private bool LinksElsewhere(Project project, Project plugin) => project.Links.Any(link => link.Module == Module && !link.Names(plugin));
}
