package org.forces.ui.workbench;

import java.net.URL;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.application.IWorkbenchConfigurer;

/** Declares the shared images that the IDE's views and wizards expect of the application that hosts them. */
final class IdeImages {
    /** On each line a key, without its IMG_, and a file of the IDE's bundle. */
    private static final String IMAGES = """
            OBJ_PROJECT obj16/prj_obj
            OBJ_PROJECT_CLOSED obj16/cprj_obj
            OPEN_MARKER elcl16/gotoobj_tsk
            ELCL_QUICK_FIX_ENABLED elcl16/smartmode_co
            DLCL_QUICK_FIX_DISABLED elcl16/smartmode_co
            OBJS_FIXABLE_ERROR obj16/quickfix_error_obj
            OBJS_FIXABLE_WARNING obj16/quickfix_warning_obj
            OBJS_FIXABLE_INFO obj16/quickfix_info_obj
            OBJS_ERROR_PATH obj16/error_tsk
            OBJS_WARNING_PATH obj16/warn_tsk
            OBJS_INFO_PATH obj16/info_tsk
            ETOOL_PROBLEM_CATEGORY etool16/problem_category
            ETOOL_PROBLEMS_VIEW eview16/problems_view
            ETOOL_PROBLEMS_VIEW_ERROR eview16/problems_view_error
            ETOOL_PROBLEMS_VIEW_WARNING eview16/problems_view_warning
            ETOOL_PROBLEMS_VIEW_INFO eview16/problems_view_info
            DLGBAN_QUICKFIX_DLG wizban/quick_fix
            DLGBAN_SAVEAS_DLG wizban/saveas_wiz
            """;

    private IdeImages() {}

    static void declare(IWorkbenchConfigurer configurer) {
        IMAGES.lines().map(line -> line.split(" ")).forEach(pair -> {
            URL file = Platform.getBundle("org.eclipse.ui.ide").getEntry("icons/full/" + pair[1] + ".svg");
            configurer.declareImage("IMG_" + pair[0], ImageDescriptor.createFromURL(file), true);
        });
    }
}
