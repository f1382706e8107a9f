using IocLink.Core.Diagnostics;
using IocLink.Linking.Compiling;
using Microsoft.CodeAnalysis;

namespace IocLink.Tests.Support.Solutions;

/// <summary>Where a test can add those steps of a real build that <see cref="TestProject"/> leaves out.</summary>
internal class BuildHooks
{
    /// <summary>The paths of what a project gets from shared frameworks, beyond <see cref="Frameworks.Paths"/>.</summary>
    public virtual IEnumerable<string> FrameworkOf(TestProject project) => [];

    public virtual bool RunsChecker(TestProject project) => false;

    public virtual void BeforeCompile(TestProject project, ModuleCatalog catalog) { }

    public virtual Compilation BeforeSkeleton(Compilation skeleton) => skeleton;

    public virtual void AfterSkeleton(IReadOnlyList<Finding> findings) { }

    public virtual Compilation Compile(TestProject project, Compilation compilation, CompileScope scope, AdditionalText stamp) =>
        compilation;
}
