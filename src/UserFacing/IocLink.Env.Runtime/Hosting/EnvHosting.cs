using System;
using System.Collections.Generic;
using System.Linq;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Options;

namespace IocLink.Generated;

/// <summary>The variables of one host. It has all of them from its configuration, so it shares no value with another host.</summary>
public sealed class EnvHosting
{
#if NET
    private const System.Diagnostics.CodeAnalysis.DynamicallyAccessedMemberTypes Constructor = System
        .Diagnostics
        .CodeAnalysis
        .DynamicallyAccessedMemberTypes
        .PublicParameterlessConstructor;
#endif

    private readonly IHostApplicationBuilder _builder;
    private readonly EnvReader _reader;
    private readonly DotenvProvider _files;
    private bool _isValidatedAtStart;

    public EnvHosting(IHostApplicationBuilder builder, EnvReader reader)
    {
        _builder = builder;
        _reader = reader;
        EnvProgram.NoteHost(Mode);
        reader.Forget();
        var folder = reader.Sources.FindBuiltFolder() ?? builder.Environment.ContentRootPath;
        _files = new DotenvProvider(reader.Sources.ReadFiles(folder, Mode, Environment.GetEnvironmentVariable));
        builder.Configuration.Sources.Insert(PositionAboveSettings(builder.Configuration.Sources), _files);
    }

    private string Mode => _builder.Environment.EnvironmentName.ToLowerInvariant();

    public static bool IsAddedTo(IHostApplicationBuilder builder) => builder.Configuration.Sources.OfType<DotenvProvider>().Any();

    /// <summary>Registers a schema class as options. <c>Configure</c> and the like still apply, on top of the variables.</summary>
    public void AddOptions<
#if NET
        [System.Diagnostics.CodeAnalysis.DynamicallyAccessedMembers(Constructor)]
#endif
        T>()
        where T : class
    {
        _builder.Services.AddTransient<IOptionsFactory<T>>(services => new Factory<T>(services, Bind));
        var options = _builder.Services.AddOptions<T>();

        // Each class reports the problems of all, so one is enough.
        if (!_isValidatedAtStart)
        {
            options.ValidateOnStart();
            _isValidatedAtStart = true;
        }
    }

    // User secrets, the process and the command line come after these files, and so still win.
    private static int PositionAboveSettings(IList<IConfigurationSource> sources)
    {
        var before = sources.TakeWhile(source => !IsSettingsFile(source)).Count();
        return before == sources.Count ? 0 : before + sources.Skip(before).TakeWhile(IsSettingsFile).Count();
    }

    private static bool IsSettingsFile(IConfigurationSource source) =>
        source is FileConfigurationSource { Path: { } path } && path.IndexOf("settings.", StringComparison.OrdinalIgnoreCase) >= 0;

    private static IEnumerable<EnvEntry> EntriesOf(IConfigurationProvider provider, string? parent)
    {
        foreach (var child in provider.GetChildKeys([], parent).Distinct(StringComparer.OrdinalIgnoreCase))
        {
            var key = parent is null ? child : ConfigurationPath.Combine(parent, child);
            if (provider.TryGet(key, out var text) && text is not null)
            {
                yield return EnvEntry.Of(key, text, ignoresCase: true);
            }

            foreach (var entry in EntriesOf(provider, key))
            {
                yield return entry;
            }
        }
    }

    private object Bind(Type type)
    {
        // Layer by layer, since PAGE_SIZE in one must beat PageSize in a lower one.
        var source = _reader.Sources.CreateEmpty();
        foreach (var provider in Enumerable.Reverse(_builder.Configuration.Build().Providers))
        {
            AddLayer(source, provider);
        }

        source.Add(_reader.CompiledInEntries.Where(entry => !_reader.FromSettingsFiles.Contains(entry.Name)));
        var binding = new EnvBinding(_reader.Schemas, Mode, source.Read);
        if (EnvReader.ProblemsOf(source, binding) is { Count: > 0 } problems)
        {
            throw new OptionsValidationException(Options.DefaultName, type, problems);
        }

        return binding.Instances.First(instance => instance.GetType() == type);
    }

    private void AddLayer(EnvSource source, IConfigurationProvider provider)
    {
        if (provider != _files)
        {
            source.Add(EntriesOf(provider, parent: null));
            return;
        }

        source.Faults.AddRange(_files.Files.Faults);
        source.Add(_files.Files);
    }

    private sealed class DotenvProvider(Dotenv files) : ConfigurationProvider, IConfigurationSource
    {
        public Dotenv Files => files;

        public IConfigurationProvider Build(IConfigurationBuilder builder) => this;

        public override void Load()
        {
            foreach (var assignment in files.Latest.OrderBy(assignment => assignment.Order))
            {
                if (files.Expand(assignment) is { Fault: null } value)
                {
                    Data[assignment.Name.Replace(EnvEntry.Separator, ConfigurationPath.KeyDelimiter)] = value.Text;
                }
            }
        }
    }

    private sealed class Factory<
#if NET
        [System.Diagnostics.CodeAnalysis.DynamicallyAccessedMembers(Constructor)]
#endif
        T>(IServiceProvider services, Func<Type, object> bind)
        : OptionsFactory<T>(
            services.GetServices<IConfigureOptions<T>>(),
            services.GetServices<IPostConfigureOptions<T>>(),
            services.GetServices<IValidateOptions<T>>()
        )
        where T : class
    {
        protected override T CreateInstance(string name) => (T)bind(typeof(T));
    }
}
